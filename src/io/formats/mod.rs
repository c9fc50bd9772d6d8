//! A module for each format of graph files, with its reader and its writer.

pub(super) mod adjacency;
pub(super) mod detect;
mod document;
pub(super) mod dot;
pub(super) mod edges;
pub(super) mod gexf;
pub(super) mod gml;
pub(super) mod graphml;
pub(super) mod identity;
mod keys;
pub(super) mod matrix;
pub(super) mod matrix_market;
pub(super) mod metis;
mod numbered;
pub(super) mod pajek;
mod passed_over;
pub(super) mod sif;
mod undeclared;
pub(super) mod vertex_attributes;
mod xml_values;
