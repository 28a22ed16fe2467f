"""The strength of sections and webs, elastic and plastic."""
