//! Workbooks, which calamine reads once they are known to be within the limits.

mod cells;
mod choice;
mod ods;
mod read;
mod scan;
mod xls;
mod xlsx;

pub(super) use read::{Kind, read};
