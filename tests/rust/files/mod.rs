//! Files as people save them: the same result as a clean one, or an error that names the line.

mod degrees;
mod documents;
mod edges;
mod judge;
mod matrices;
mod numbers;
mod packed;
mod readings;
mod spellings;
mod support;
mod vertex_columns;
mod vertex_tables;
mod writing;
