"""The controlled station of IEC 60870-5-104."""
