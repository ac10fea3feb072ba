"""The commands that read other people's files. Each loads only the libraries that it needs."""
