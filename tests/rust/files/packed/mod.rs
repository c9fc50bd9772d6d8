//! Workbooks, archives and arrays.

mod archives;
mod arrays;
mod harm;
pub mod makers;
mod outcomes;
mod workbooks;
