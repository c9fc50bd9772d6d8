//! Files as people save them: the same result as a clean one, or an error that names the line.

mod degrees;
mod documents;
mod edges;
mod matrices;
mod numbers;
mod packed;
mod support;
mod vertex_columns;
mod vertex_tables;
mod writing;
