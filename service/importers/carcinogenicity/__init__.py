"""Animals and their lesions, from SEND, tumor.xpt and tables."""
