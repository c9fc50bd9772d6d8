//! What users call: options, the choice of method, and ensembles.

mod rewirer;
mod sampler;

pub use rewirer::{RewireChain, RewireOptions, Rewirer};
pub use sampler::{
    DegreeChain, Method, SampleOptions, Sampler, StartGraph, connected_graph, erased_configuration,
};
