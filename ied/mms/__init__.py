"""The MMS server and client, over libiec61850. See docs/mms.md."""
