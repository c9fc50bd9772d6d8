//! The C ABI: conversion only, no algorithm. The comments on exported items become the header.
//!
//! Every export is `unsafe` under the one contract at the top of the header (`cbindgen.toml`).
#![allow(non_camel_case_types, clippy::missing_safety_doc)]

mod boundary;

mod status;

mod progress;

mod report;

mod graph;

mod ensemble;

mod sampler;

mod rewire_constraint;

mod rewire;

mod degrees;

mod count;

mod chain;

mod table;

mod analysis;
