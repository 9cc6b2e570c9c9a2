"""Example projects, which are also the templates of `lastro new`."""
