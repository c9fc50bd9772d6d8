//! Random degree sequences.

use rand_distr::{Binomial, Distribution as _};

use super::power_law::PowerLaw;
use super::{DegreeClass, DegreeSequence};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::message::Message;
use crate::base::report::{Guarantee, Report};
use crate::base::rng::{Rng, Stream, label, random_seed};

/// A law for the degree of a vertex. Both bounds are included; `u32::MAX` leaves the top open.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Distribution {
    /// P(k) ∝ k^-exponent.
    PowerLaw {
        /// From 0 to 1000, and above 1 if the top is open.
        exponent: f64,
        /// At least 1.
        min: u32,
        /// The highest degree.
        max: u32,
    },
    /// P(k) ∝ (k + μ)^-exponent, with μ tuned to the mean. The sum of the degrees is then brought
    /// to `n * mean`, rounded.
    HeavyTail {
        /// Above 0 and at most 1000, and above 1 if the top is open.
        exponent: f64,
        /// The lowest degree.
        min: u32,
        /// The highest degree.
        max: u32,
        /// Strictly between `min` and `(min + max) / 2`.
        mean: f64,
    },
    /// `min` plus Binomial(n, (mean - min) / n), drawn again when above `max`.
    Binomial {
        /// The lowest degree.
        min: u32,
        /// The highest degree.
        max: u32,
        /// From `min` to `max`, and at most `min + n`.
        mean: f64,
    },
    /// Always the same degree.
    Regular {
        /// That degree.
        degree: u32,
    },
}

/// What a drawn sequence must satisfy. Its sum is always even.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Requirement {
    /// Nothing more.
    #[default]
    EvenSum,
    /// Some simple graph has these degrees.
    Graphical,
    /// Some simple connected graph has these degrees.
    Connectable,
}

/// Options for [`Distribution::draw`]. Start from `default()`.
#[derive(Clone, Debug)]
#[must_use]
pub struct DrawOptions {
    seed: Option<u64>,
    requirement: Requirement,
    max_draws: u64,
}

impl Default for DrawOptions {
    fn default() -> Self {
        Self { seed: None, requirement: Requirement::EvenSum, max_draws: 1000 }
    }
}

impl DrawOptions {
    /// Without a seed, one is taken from the operating system and reported.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// The whole sequence is drawn again until it meets this.
    pub fn require(self, requirement: Requirement) -> Self {
        Self { requirement, ..self }
    }

    /// The most sequences to draw before giving up; 1,000 by default.
    pub fn max_draws(self, max_draws: u64) -> Self {
        Self { max_draws, ..self }
    }
}

/// A random sequence, in random order, and how it came about.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DrawnDegrees {
    /// The degrees.
    pub sequence: DegreeSequence,
    /// The law, the seed, `draws`, `adjusted_degrees` and, for a heavy tail, `mu`.
    pub report: Report,
}

impl Distribution {
    /// Draws the degrees of `vertices` vertices independently. If their sum is odd, one moves by
    /// one, within the bounds if it can.
    ///
    /// ```
    /// use degseq::{Control, Distribution, DrawOptions, Requirement};
    ///
    /// let law = Distribution::HeavyTail { exponent: 2.5, min: 1, max: 100, mean: 4.0 };
    /// let options = DrawOptions::default().seed(1).require(Requirement::Connectable);
    /// assert_eq!(law.draw(1000, &options, &mut Control::default())?.sequence.sum(), 4000);
    /// # Ok::<(), degseq::Error>(())
    /// ```
    ///
    /// # Errors
    /// Parameters that describe no law, a requirement that no draw meets, a size past the limits,
    /// lack of memory, or cancellation.
    pub fn draw(
        &self,
        vertices: u64,
        options: &DrawOptions,
        control: &mut Control,
    ) -> Result<DrawnDegrees> {
        let check = |sequence: &DegreeSequence| match options.requirement {
            Requirement::EvenSum => Ok(()),
            requirement => sequence.check(requirement == Requirement::Connectable),
        };
        let drawn =
            self.draw_until(vertices, options, control, |sequence| check(sequence).is_ok())?;
        check(&drawn.sequence).map_err(|cause| {
            let draws = drawn.report.count("draws").unwrap_or(1);
            let sentence = "no suitable sequence in {draws} draws; the last was {cause}";
            let message = Message::new("no_suitable_sequence", sentence).count("draws", draws);
            Error::out_of_reach(message.quoting("cause", cause.fault()))
        })?;
        Ok(drawn)
    }

    /// Like [`draw`](Self::draw), with the caller's test in place of the requirement. If no
    /// sequence passes, the last one is returned.
    ///
    /// # Errors
    /// Those of [`draw`](Self::draw), but for the requirement.
    pub fn draw_until(
        &self,
        vertices: u64,
        options: &DrawOptions,
        control: &mut Control,
        accept: impl Fn(&DegreeSequence) -> bool,
    ) -> Result<DrawnDegrees> {
        if options.max_draws == 0 {
            return Err(Error::InvalidArgument("the number of draws must be at least 1".into()));
        }
        let source = Source::new(self, vertices)?;
        let seed = options.seed.map_or_else(random_seed, Ok)?;
        // Redrawing is of no use where there is nothing to vary.
        let max_draws = if source.min == source.max { 1 } else { options.max_draws };
        let mut draws = 0;
        loop {
            control.report("drawing degrees", draws as f64 / max_draws as f64)?;
            let mut rng = Stream::new(seed).child(label::DEGREES).child(draws).rng();
            let mut report = Report::new(source.name, Guarantee::Approximate);
            draws += 1;
            let sequence = match source
                .draw(&mut rng, &mut report, control)
                .and_then(DegreeSequence::from_vec)
            {
                // A sum past the limit is one more way to be unsuitable.
                Err(Error::TooLarge(_)) if draws < max_draws => continue,
                drawn => drawn?,
            };
            if accept(&sequence) || draws == max_draws {
                report.set("seed", seed);
                report.set("draws", draws);
                return Ok(DrawnDegrees { sequence, report });
            }
        }
    }
}

enum Law {
    Constant,
    Power(PowerLaw),
    Tuned(PowerLaw, u64),
    Binomial(Binomial),
}

/// A checked distribution, ready to draw from.
struct Source {
    name: &'static str,
    vertices: u32,
    min: u32,
    max: u32,
    law: Law,
}

fn require(condition: bool, message: impl FnOnce() -> String) -> Result<()> {
    if condition { Ok(()) } else { Err(Error::InvalidArgument(message())) }
}

fn check_exponent(exponent: f64, max: u32) -> Result<()> {
    require((0.0..=1000.0).contains(&exponent), || {
        format!("the exponent must be from 0 to 1000, not {exponent}")
    })?;
    require(exponent > 1.0 || max < u32::MAX, || {
        format!("the exponent {exponent} is not above 1, so it needs a highest degree")
    })
}

impl Source {
    fn new(distribution: &Distribution, vertices: u64) -> Result<Self> {
        let (name, min, max, mean) = match *distribution {
            Distribution::PowerLaw { min, max, .. } => ("power-law", min, max, min.into()),
            Distribution::HeavyTail { min, max, mean, .. } => ("heavy-tail", min, max, mean),
            Distribution::Binomial { min, max, mean } => ("binomial", min, max, mean),
            Distribution::Regular { degree } => ("regular", degree, degree, degree.into()),
        };
        require(min <= max, || format!("the lowest degree, {min}, is above the highest, {max}"))?;
        let (low, high) = (f64::from(min), f64::from(max));
        require((low..=high).contains(&mean), || {
            format!("the mean must be from {min} to {max}, not {mean}")
        })?;
        let sum = (vertices as f64 * mean).round() as u64;
        DegreeSequence::check_limits(vertices, sum)?;
        memory::check_room(vertices, 0)?;
        let law = match *distribution {
            Distribution::Regular { .. } => Law::Constant,
            Distribution::PowerLaw { exponent, .. } => {
                check_exponent(exponent, max)?;
                require(min >= 1, || "a power law needs a lowest degree of at least 1".into())?;
                Law::Power(PowerLaw::new(exponent, min, max, low))
            }
            Distribution::HeavyTail { exponent, .. } => {
                check_exponent(exponent, max)?;
                require(exponent > 0.0, || "a heavy tail needs an exponent above 0".into())?;
                let middle = (low + high) / 2.0;
                require(low < mean && mean < middle, || {
                    format!("the mean must lie strictly between {min} and {middle}, not {mean}")
                })?;
                Law::Tuned(PowerLaw::with_mean(exponent, min, max, mean), sum)
            }
            Distribution::Binomial { .. } => {
                let law = Binomial::new(vertices, (mean - low) / vertices.max(1) as f64);
                let message =
                    || format!("the mean, {mean}, is more than {vertices} above the lowest degree");
                Law::Binomial(law.map_err(|_| Error::InvalidArgument(message()))?)
            }
        };
        Ok(Self { name, vertices: vertices as u32, min, max, law })
    }

    fn draw(&self, rng: &mut Rng, report: &mut Report, control: &mut Control) -> Result<Vec<u32>> {
        let mut degrees = memory::with_capacity(self.vertices as usize)?;
        let mut adjusted = 0;
        match &self.law {
            Law::Constant => degrees.resize(self.vertices as usize, self.min),
            Law::Power(law) => {
                expand(&law.draw_histogram(self.vertices, rng, control)?, &mut degrees)?
            }
            Law::Tuned(law, sum) => {
                expand(&self.histogram_near(law, *sum, rng, control)?, &mut degrees)?;
                adjusted = self.reach_sum(&mut degrees, law, *sum, rng, control)?;
                if adjusted > 20 + u64::from(self.vertices) / 20 {
                    let sentence = "reaching the mean took {changes} changes, which distorts the law; its mean \
                                    rests on degrees too rare to be drawn, so lower the highest degree";
                    report.warn(Message::new("distorted_law", sentence).count("changes", adjusted));
                }
                report.set("mu", law.offset() - f64::from(self.min));
            }
            Law::Binomial(law) => {
                while degrees.len() < self.vertices as usize {
                    control.tick(degrees.len())?;
                    let above_min = law.sample(rng);
                    if above_min <= (self.max - self.min).into() {
                        degrees.push(self.min + above_min as u32);
                    }
                }
            }
        }
        if degrees.iter().fold(0, |parity, degree| parity ^ degree) % 2 == 1 {
            adjusted += 1;
            let degree = &mut degrees[rng.below(self.vertices) as usize];
            let up = match (*degree > self.min, *degree < self.max) {
                (true, true) => rng.below(2) == 0,
                (can_fall, can_rise) => can_rise || (!can_fall && *degree == 1),
            };
            *degree = if up { *degree + 1 } else { *degree - 1 };
            if self.min == self.max {
                let sentence = "one vertex has degree {degree}, to make the sum even";
                report.warn(Message::new("degree_out_of_range", sentence).count("degree", *degree));
            }
        }
        report.set("adjusted_degrees", adjusted);
        rng.shuffle(&mut degrees, control)?;
        Ok(degrees)
    }

    /// The best of several histograms, so that little is left to adjust. That keeps the result
    /// close to the law given its sum.
    fn histogram_near(
        &self,
        law: &PowerLaw,
        target: u64,
        rng: &mut Rng,
        control: &mut Control,
    ) -> Result<Vec<DegreeClass>> {
        let (mut best, mut best_gap, mut rows_drawn) = (Vec::new(), u64::MAX, 0);
        for _ in 0..100 {
            let rows = law.draw_histogram(self.vertices, rng, control)?;
            let gap = sum_of(&rows).abs_diff(target);
            rows_drawn += rows.len();
            if gap < best_gap {
                (best, best_gap) = (rows, gap);
            }
            if best_gap == 0 || rows_drawn > 1 << 20 {
                break;
            }
        }
        Ok(best)
    }

    /// Draws single degrees again, keeping those that bring the sum closer; if that stalls, moves
    /// degrees by one. Returns the number of changes.
    fn reach_sum(
        &self,
        degrees: &mut [u32],
        law: &PowerLaw,
        target: u64,
        rng: &mut Rng,
        control: &mut Control,
    ) -> Result<u64> {
        let mut gap = target as i64 - degrees.iter().map(|&degree| i64::from(degree)).sum::<i64>();
        let (mut changes, mut stalled, mut step) = (0, 0, 0);
        while gap != 0 {
            control.tick(step)?;
            step += 1;
            let degree = &mut degrees[rng.below(self.vertices) as usize];
            let new = if stalled < 1000 {
                law.draw(rng).into()
            } else {
                (i64::from(*degree) + gap.signum()).clamp(self.min.into(), self.max.into())
            };
            let new_gap = gap - (new - i64::from(*degree));
            if new_gap.abs() < gap.abs() {
                (*degree, gap, changes) = (new as u32, new_gap, changes + 1);
                stalled *= u32::from(stalled >= 1000);
            } else {
                stalled = (stalled + 1).min(1000);
            }
        }
        Ok(changes)
    }
}

fn sum_of(rows: &[DegreeClass]) -> u64 {
    rows.iter().map(|row| u64::from(row.degree) * u64::from(row.count)).sum()
}

fn expand(rows: &[DegreeClass], degrees: &mut Vec<u32>) -> Result<()> {
    DegreeSequence::check_limits(0, sum_of(rows))?;
    degrees.extend(rows.iter().flat_map(|row| std::iter::repeat_n(row.degree, row.count as usize)));
    Ok(())
}
