//! The law P(k) ∝ (k - min + offset)^-exponent on `min..=max`, however wide that range is.
//!
//! The first degrees are tabled. Beyond them, sums use the Euler–Maclaurin formula, and draws use
//! rejection from the continuous law.

use libm::{exp, expm1, log, log1p, pow};
use rand_distr::{Binomial, Distribution as _};

use super::DegreeClass;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::rng::Rng;

const TABLED: u32 = 512;

#[derive(Clone, Copy)]
struct Shape {
    exponent: f64,
    offset: f64,
    /// `max - min`.
    span: u32,
}

impl Shape {
    /// The weight of `min + step`, relative to that of `min`.
    fn weight(&self, step: f64, exponent: f64) -> f64 {
        exp(-exponent * log1p(step / self.offset))
    }

    fn integral(&self, from: f64, to: f64, exponent: f64) -> f64 {
        let (base, rise) = (from + self.offset, 1.0 - exponent);
        let log_ratio = log1p((to - from) / base);
        let growth = if rise == 0.0 { log_ratio } else { expm1(rise * log_ratio) / rise };
        self.weight(from, exponent) * base * growth
    }

    fn tabled_steps(&self) -> impl DoubleEndedIterator<Item = f64> + use<> {
        (0..=self.span.min(TABLED - 1)).map(f64::from)
    }

    /// The sum of the weights beyond the table.
    fn tail(&self, exponent: f64) -> f64 {
        if self.span < TABLED {
            return 0.0;
        }
        let (from, to) = (f64::from(TABLED) - 0.5, f64::from(self.span) + 0.5);
        let slope = |step: f64| -exponent * self.weight(step, exponent) / (step + self.offset);
        self.integral(from, to, exponent) - (slope(to) - slope(from)) / 24.0
    }

    /// The mean of `k - min`.
    fn mean_step(&self) -> f64 {
        let tail = self.tail(self.exponent);
        let (mut total, mut moment) = (tail, self.offset * (self.tail(self.exponent - 1.0) - tail));
        for step in self.tabled_steps() {
            let weight = self.weight(step, self.exponent);
            total += weight;
            moment += step * weight;
        }
        moment / total
    }
}

pub(super) struct PowerLaw {
    shape: Shape,
    min: u32,
    /// The weight of each tabled degree and all later ones; last, that of the tail.
    from_here: Vec<f64>,
}

impl PowerLaw {
    pub(super) fn new(exponent: f64, min: u32, max: u32, offset: f64) -> Self {
        let shape = Shape { exponent, offset, span: max - min };
        let mut from_here = vec![shape.tail(exponent)];
        for step in shape.tabled_steps().rev() {
            from_here.push(from_here[from_here.len() - 1] + shape.weight(step, exponent));
        }
        from_here.reverse();
        Self { shape, min, from_here }
    }

    /// The mean rises with the offset, from `min` to the middle of the range.
    pub(super) fn with_mean(exponent: f64, min: u32, max: u32, mean: f64) -> Self {
        let (mut low, mut high) = (-200.0, log(f64::from(max - min)) + 16.0 + log1p(exponent));
        for _ in 0..44 {
            let middle = (low + high) / 2.0;
            let shape = Shape { exponent, offset: exp(middle), span: max - min };
            *(if shape.mean_step() < mean - f64::from(min) { &mut low } else { &mut high }) =
                middle;
        }
        Self::new(exponent, min, max, exp(low))
    }

    pub(super) fn offset(&self) -> f64 {
        self.shape.offset
    }

    pub(super) fn draw(&self, rng: &mut Rng) -> u32 {
        let point = rng.unit() * self.from_here[0];
        let step = self.from_here[1..].partition_point(|&later| later > point);
        if step + 1 == self.from_here.len() { self.draw_tail(rng) } else { self.min + step as u32 }
    }

    /// The degrees of `count` vertices, by one binomial draw for each tabled degree.
    pub(super) fn draw_histogram(
        &self,
        count: u32,
        rng: &mut Rng,
        control: &mut Control,
    ) -> Result<Vec<DegreeClass>> {
        let (mut rows, mut left) = (Vec::new(), count);
        for (pair, step) in self.from_here.windows(2).zip(0..) {
            if left == 0 {
                break;
            }
            let stays = Binomial::new(left.into(), (1.0 - pair[1] / pair[0]).clamp(0.0, 1.0));
            let count =
                stays.map_err(|error| Error::Internal(error.to_string()))?.sample(rng) as u32;
            rows.push(DegreeClass { degree: self.min + step, count });
            left -= count;
        }
        let mut sum = 0;
        for step in 0..left {
            control.tick(step as usize)?;
            let degree = self.draw_tail(rng);
            memory::push(&mut rows, DegreeClass { degree, count: 1 })?;
            sum += u64::from(degree);
            // The caller refuses such a sum anyway.
            if sum > u32::MAX.into() {
                break;
            }
        }
        Ok(rows)
    }

    /// The weight is convex, so its integral around a degree bounds it.
    fn draw_tail(&self, rng: &mut Rng) -> u32 {
        let Shape { exponent, offset, span } = self.shape;
        let (from, rise) = (f64::from(TABLED) - 0.5, 1.0 - exponent);
        let log_ratio = log1p((f64::from(span) + 0.5 - from) / (from + offset));
        loop {
            let part = rng.unit();
            let reached = if rise == 0.0 {
                part * log_ratio
            } else {
                log1p(part * expm1(rise * log_ratio)) / rise
            };
            let step =
                (from + (from + offset) * expm1(reached)).round().clamp(TABLED.into(), span.into());
            let around = Shape { offset: offset + step - 0.5, ..self.shape };
            let ratio =
                pow(1.0 + 0.5 / around.offset, -exponent) / around.integral(0.0, 1.0, exponent);
            if rng.unit() < ratio {
                return self.min + step as u32;
            }
        }
    }
}
