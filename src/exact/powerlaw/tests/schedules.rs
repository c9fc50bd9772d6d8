//! The probabilities of the types against known values and against their defining equation.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::uniformity::{LARGE_HUBS, SPARSE_HUBS, WIDE_CORE};
use super::{Class, Fold, Record, Rig, Stream, class};
use crate::degrees::DegreeClass;
use crate::exact::powerlaw::boosters::Booster;
use crate::exact::powerlaw::coins::product;
use crate::exact::powerlaw::profile::Profile;
use crate::exact::powerlaw::schedule::{SCALE, Schedule};
use crate::oracle::{FALSE_ALARM, chi_square_p};

/// The probability of each booster, then that of the main switching.
fn probabilities(schedule: &Schedule, fold: Fold, level: u32) -> Vec<f64> {
    let real = |[above, below]: [BigUint; 2]| above.to_f64().unwrap() / below.to_f64().unwrap();
    let boosters = Booster::table(fold).iter().map(|b| schedule.probability(b, level));
    let main = schedule.main[level as usize] as f64 / SCALE as f64;
    boosters.map(|fraction| fraction.map_or(0.0, real)).chain([main]).collect()
}

#[test]
fn bounds_and_probabilities_have_their_known_values() {
    let check = |rig: &Rig, fold, entry, level, known: &[(usize, f64)]| {
        let schedule = Schedule::new(&rig.profile, fold, entry).unwrap();
        let found = probabilities(&schedule, fold, level);
        for &(index, due) in known {
            assert!((found[index] / due - 1.0).abs() < 4e-3, "{found:?} against {known:?}");
        }
        rig.profile.bounds(fold, class(0, 0, 0)).stars
    };
    let rig = Rig::new(LARGE_HUBS, 0);
    let bounds = check(&rig, Fold::Double, class(0, 0, 1), 0, &[(0, 0.6302), (17, 0.3624)]);
    assert_eq!(bounds, [12_480, 5568]);
    let rig = Rig::new(SPARSE_HUBS, 2);
    check(&rig, Fold::Double, class(0, 0, 2), 1, &[(0, 0.3550), (17, 0.6446)]);
    check(&rig, Fold::Double, class(0, 0, 2), 0, &[(0, 0.3062), (1, 0.5896), (17, 0.1031)]);
    let rig = Rig::new(WIDE_CORE, 0);
    let bounds = check(&rig, Fold::Double, class(0, 0, 1), 0, &[(0, 0.0156), (2, 0.0463)]);
    assert_eq!(bounds, [720, 576]);
    let known = [(0, 0.1109), (1, 0.00418), (2, 0.000103), (3, 0.8848)];
    assert_eq!(check(&rig, Fold::Triple, class(0, 1, 0), 0, &known), [1440, 848]);
    assert_eq!(Rig::new(&[(8, 4), (1, 120)], 0).profile.loop_bounds(class(0, 0, 0)), [224, 32]);
}

#[test]
fn a_class_without_valid_probabilities_always_restarts() {
    let (rig, rng) = (Rig::new(LARGE_HUBS, 0), &mut Stream::new(1).rng());
    let mut record = Record::default();
    for _ in 0..50 {
        assert!(!rig.attempt(&mut rig.planted(class(0, 0, 2), rng), rng, &mut record, |_, _| {}));
    }
    assert_eq!((record.rejections[4], record.switchings[4]), ([0, 0, 50], 0));
}

/// `F` as a fraction, from the table of cases rather than from the stars.
fn results(profile: &Profile, rungs: &[usize]) -> [BigUint; 2] {
    let [m, h, l] = [profile.all_moments, profile.heavy_moments, profile.light_moments];
    let k = rungs.len() - 1 + rungs[0];
    let (outer, halves) = match rungs[1..] {
        [0, 0] => (vec![], 1),
        [1, 0] => (vec![2, m[2], m[2]], 1),
        [2, 0] => (vec![m[3]; 2], 1),
        [1, 1] => (vec![m[2]; 4], 1),
        [2, 1] => (vec![m[3], m[3], m[2], m[2]], 1),
        [2, 2] => (vec![m[3]; 4], 4),
        [1, 0, 0] => (vec![3, m[2], m[2]], 1),
        [1, 1, 0] => (vec![3, m[2], m[2], m[2], m[2]], 1),
        _ => (vec![m[2]; 6], 1),
    };
    [product(outer) * product([m[k] + h[k], l[k]]), product([halves, if k == 4 { 2 } else { 1 }])]
}

/// Checks that each booster brings as much to one of its anchors as the main switching does.
fn assert_balanced(profile: &Profile, fold: Fold, entry: Class) {
    let times = |a: &[BigUint; 2], b: [BigUint; 2]| [&a[0] * &b[0], &a[1] * &b[1]];
    let whole = |factors: &[i128]| [product(factors.iter().copied()), product([])];
    let schedule = Schedule::new(profile, fold, entry).unwrap();
    let top = fold.level(entry) as usize;
    let bounds = |level: usize| profile.bounds(fold, fold.at(level as u32, entry));
    // The expected visits to a pairing, and what the main switching brings to an anchor.
    let (mut visits, mut brought) = (vec![whole(&[]); top + 1], vec![whole(&[]); top]);
    for level in (0..top).rev() {
        let draws = [if fold == Fold::Triple { 12 } else { 4 }, level as i128 + 1, SCALE.into()];
        let draws = product(draws) * product(vec![profile.all_moments[1]; fold as usize]);
        brought[level] = times(&visits[level + 1], [schedule.main[level + 1].into(), draws]);
        visits[level] = times(&brought[level], whole(&bounds(level).stars));
    }
    for (level, visits) in visits.iter().enumerate() {
        let mut total = [BigUint::from(schedule.main[level]), SCALE.into()];
        for booster in Booster::table(fold) {
            let target = level + booster.new_doubles();
            let chance = schedule.probability(booster, level as u32);
            assert_eq!(chance.is_some(), target < top);
            let Some(chance) = chance else { continue };
            total = [&total[0] * &chance[1] + &total[1] * &chance[0], &total[1] * &chance[1]];
            let pairs = (0..booster.additional_pairs()).map(|r| bounds(target).pair(r).into());
            let [results, halves] = results(profile, booster.rungs);
            let boosted = times(&times(visits, chance), [product(pairs) * halves, results]);
            assert_eq!(&boosted[0] * &brought[target][1], &boosted[1] * &brought[target][0]);
        }
        assert!(total[0] <= total[1], "the probabilities exceed 1");
        assert!((&total[1] - &total[0]) * 100_000_000_000u64 < total[1], "too much is left over");
    }
}

#[test]
fn boosters_balance_the_main_switching_exactly() {
    // The last is as large as a sequence can be.
    let profiles = [
        (vec![(4, 120), (1, 160)], 6),
        (vec![(30, 5), (12, 400), (2, 3000)], 4),
        (vec![(60_000, 10), (1000, 2_000_000), (1, 2_294_367_294)], 8),
    ];
    for (rows, heavy) in profiles {
        let classes = rows.into_iter().map(|(degree, count)| DegreeClass { degree, count });
        let profile = Profile::new(&classes.collect::<Vec<_>>(), heavy);
        assert_balanced(&profile, Fold::Double, class(0, 0, 5));
        assert_balanced(&profile, Fold::Triple, class(0, 2, 1));
    }
}

#[test]
fn types_are_drawn_with_their_probabilities() {
    let (rig, rng) = (Rig::new(&[(12, 24), (1, 900)], 4), &mut Stream::new(2).rng());
    let schedule = Schedule::new(&rig.profile, Fold::Double, class(0, 0, 3)).unwrap();
    let table = Booster::table(Fold::Double);
    let mut counts = [0; 18];
    for _ in 0..200_000 {
        let booster = schedule.draw(0, rng).unwrap();
        counts[table.iter().position(|known| Some(known) == booster).unwrap_or(17)] += 1;
    }
    assert!(counts.iter().filter(|&&count| count >= 10).count() >= 7, "{counts:?}");
    assert!(chi_square_p(&counts, &probabilities(&schedule, Fold::Double, 0)) > FALSE_ALARM);
}
