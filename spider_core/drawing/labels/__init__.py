"""Where the names of vertices and the tags of edges go."""
