//! The C ABI: conversion only, no algorithm. The comments on exported items become the header.
//!
//! Every export relies on the one contract at the top of the header (`cbindgen.toml`). Those that
//! take a raw pointer or a callback are `unsafe`; a handle arrives as a reference.
#![allow(non_camel_case_types, clippy::missing_safety_doc)]

mod boundary;

mod status;

mod foreign;

mod setting;

mod message;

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

mod strings;

mod table;

mod columns;

mod names;
mod null_studies;

mod analysis_options;

mod analysis;

#[cfg(feature = "io")]
mod file;

#[cfg(feature = "io")]
mod reader;

#[cfg(feature = "io")]
mod writer;

#[cfg(feature = "io")]
mod judge;
