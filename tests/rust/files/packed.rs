//! Workbooks, archives and arrays.
