use crate::base::control::Control;
use crate::chain::pieces::Pieces;
use crate::chain::sweep::{Order, Pass, Schedule};
use crate::oracle::repeated;

fn schedule(order: Order) -> Schedule {
    let partial = |places: u32| Pass { leaves: 0, places, attempts: f64::from(places) };
    let full = Pass { leaves: 50, places: 400, attempts: 200.0 };
    Schedule::new(order, full, 2, &[partial(150), partial(75), partial(3)]).unwrap()
}

#[test]
fn partial_sweeps_are_dealt_out_from_the_last_round() {
    assert_eq!(schedule(Order::Rows).shares(), "1,0.19,1,0.38,0.0075");
}

#[test]
fn steps_make_every_turn_once_and_leave_no_row_half_done() {
    let degrees = repeated(&[(25, 4), (5, 50), (1, 50)]);
    let pieces = Pieces::undirected(&degrees, false, &mut Control::default()).unwrap();
    for order in [Order::Rows, Order::Random] {
        let (schedule, shape) = (schedule(order), pieces.list[0].shape());
        let whole =
            schedule.passes.iter().flat_map(|pass| (0..pass.places).map(|at| (pass.leaves, at)));
        for steps in [1, 3, 7, 100, 1000] {
            let (mut turns, mut so_far, length) = (Vec::new(), 0.0, 1.0 / f64::from(steps));
            for _ in 0..2 * steps {
                for (stretch, _) in schedule.stretches(shape, so_far..so_far + length, true) {
                    let slot = stretch.places.start.saturating_sub(stretch.leaves);
                    let starts_row = slot.is_multiple_of(if slot < 100 { 25 } else { 5 });
                    assert!(starts_row || order == Order::Random, "{stretch:?}");
                    turns.extend(stretch.places.clone().map(|at| (stretch.leaves, at)));
                }
                so_far += length;
            }
            assert!(turns.into_iter().eq(whole.clone().chain(whole.clone())), "{order:?}, {steps}");
        }
    }
}
