//! What users call: options, the choice of method, and ensembles.

mod method;
mod options;
mod request;
mod rewirer;
mod route;
mod sampler;

pub use method::Method;
pub use rewirer::{RewireChain, RewireOptions, Rewirer};
pub use sampler::{
    DegreeChain, SampleOptions, Sampler, StartGraph, connected_graph, erased_configuration,
};
