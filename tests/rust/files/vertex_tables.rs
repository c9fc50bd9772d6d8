//! Tables of vertices beside the edges.
