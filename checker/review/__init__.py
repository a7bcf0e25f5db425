"""Another party's figures against ours."""
