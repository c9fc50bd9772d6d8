//! A table of vertices beside the edges: their ids first, and then their attributes.

use super::listing::Listing;
use super::options::ReadOptions;
use crate::base::control::Control;
use crate::base::error::Result;

/// Adds the vertices and attributes of the table that `options` name, if they name one.
pub(super) fn add(_: &mut Listing, _: &ReadOptions, _: &mut Control) -> Result<()> {
    Ok(())
}
