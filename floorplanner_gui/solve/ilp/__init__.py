"""The integer programmes, solved by CBC through python-mip."""
