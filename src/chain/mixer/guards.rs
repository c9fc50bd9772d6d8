//! The choice of a guard for connectivity, from the degrees.

use super::Mixer;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::chain::branches::{Branches, SLIPPING};
use crate::chain::connectivity::{self, FEW_STRAYS, FEW_TWO_SIDED_STRAYS, Guard};
use crate::chain::length::Length;
use crate::chain::moves::Form;
use crate::chain::pieces::Pieces;
use crate::chain::recipe::{Request, Sweeping};
use crate::chain::swap::Tuning;
use crate::degrees::DegreeSequence;

/// Sweeps that need not keep anything together hold a piece as random moves do.
fn freely(form: Form) -> Option<Sweeping> {
    Some(Sweeping { form, finite: None })
}

impl Mixer {
    /// For degrees that some graph of the requested kind has.
    pub(crate) fn undirected(
        sequence: &DegreeSequence,
        request: Request,
        control: &mut Control,
    ) -> Result<Self> {
        let unguarded =
            |control: &mut Control| Pieces::undirected(sequence.degrees(), true, control);
        if !request.connected || sequence.forces_connectivity() {
            return Self::new(unguarded(control)?, request, Guard::None, freely, control);
        }
        let by_forecast = matches!(request.length, Length::Forecast(_));
        let strays = connectivity::expected_strays([sequence; 2], true);
        let (leaf_share, leaf_pairs) = connectivity::leaves(sequence);
        let pieces =
            Pieces::undirected(sequence.degrees(), by_forecast && strays <= FEW_STRAYS, control)?;
        if pieces.forces_connectivity() {
            return Self::new(unguarded(control)?, request, Guard::None, freely, control);
        }
        let is_small = matches!(Form::of(pieces.list[0].shape()), Form::Bits { .. });
        if !(by_forecast && is_small) || strays - leaf_pairs > FEW_STRAYS {
            return Self::watched(pieces, request, by_forecast, control);
        }
        // Most strays are two leaves. Swaps can keep those apart for nothing; trades cannot.
        let guard = Guard::repeat(strays.min(FEW_STRAYS));
        let sweeping = Sweeping { form: Form::Bits { leaves_apart: true }, finite: Some(0.0) };
        let mut mixer = Self::new(pieces, request, guard, |_| Some(sweeping), control)?;
        let recipe = &mut mixer.recipes[0];
        if !recipe.has_trades() && !mixer.summary.complemented {
            recipe.form = sweeping.form;
            recipe.stages.iter_mut().for_each(|stage| stage.quota.forecast /= 1.0 - leaf_share);
        } else if strays > FEW_STRAYS {
            return Self::watched(mixer.pieces, request, by_forecast, control);
        }
        Ok(mixer)
    }

    /// Under isolation tests. Sweeps cannot be undone, so theirs is as wide as the degrees predict,
    /// and a run that ends disconnected is repeated.
    fn watched(
        pieces: Pieces,
        request: Request,
        may_sweep: bool,
        control: &mut Control,
    ) -> Result<Self> {
        let branches =
            may_sweep.then(|| Branches::of(&pieces.list[0].shape().rows.degrees, control));
        let sweeping = branches.transpose()?.flatten().map(|Branches { finite, width }| Sweeping {
            form: Form::Lists(Tuning { connected: true, width, ..Tuning::UNCONNECTED }),
            finite: (width > 0).then_some(finite),
        });
        let mut mixer = Self::new(pieces, request, Guard::Isolation, |_| sweeping, control)?;
        if mixer.recipes[0].schedule.is_some() {
            mixer.guard = Guard::repeat(SLIPPING);
        }
        Ok(mixer)
    }

    /// Under isolation tests, for an undirected graph whose runs keep ending disconnected.
    pub(crate) fn last_resort(
        degrees: &[u32],
        request: Request,
        control: &mut Control,
    ) -> Result<Self> {
        let pieces = Pieces::undirected(degrees, false, control)?;
        Ok(Self { is_last_resort: true, ..Self::watched(pieces, request, false, control)? })
    }

    /// For the degrees at the first and the second ends of edges, listed for all vertices. There
    /// is none if the graph is to be connected, and seldom would be.
    pub(crate) fn two_sided(
        degrees: [&[u32]; 2],
        directed: bool,
        request: Request,
        control: &mut Control,
    ) -> Result<Option<Self>> {
        let guard = match request.connected {
            false => Guard::None,
            true => match connectivity::two_sided_strays(degrees, directed)? {
                strays if strays <= FEW_TWO_SIDED_STRAYS => Guard::repeat(strays),
                _ => return Ok(None),
            },
        };
        Self::new(Pieces::two_sided(degrees, control)?, request, guard, freely, control).map(Some)
    }
}
