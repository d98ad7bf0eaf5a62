"""The operator's page. See docs/page.md."""
