//! Workbooks, archives and arrays.

mod archives;
mod arrays;
mod harm;
mod makers;
mod outcomes;
mod workbooks;
