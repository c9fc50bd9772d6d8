//! Turns against their exact transition matrices, and schedules against plain counting.

mod schedules;
mod turns;
