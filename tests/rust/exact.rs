//! The exact methods beyond the reach of enumeration, and the choice of method.

use degseq::{DegreeSequence, Error, Guarantee, Method, Result, SampleOptions, Sampler};

use crate::oracle::*;

fn sampler(degrees: &[u32], options: SampleOptions) -> Result<Sampler> {
    Sampler::new(DegreeSequence::new(degrees).unwrap(), &options.seed(11))
}

fn exact() -> SampleOptions {
    SampleOptions::default().method(Method::Exact)
}

fn core_size(lists: &[Vec<usize>]) -> f64 {
    let mut left: Vec<_> = lists.iter().map(Vec::len).collect();
    let mut leaves: Vec<_> = (0..lists.len()).filter(|&v| left[v] == 1).collect();
    while let Some(leaf) = leaves.pop() {
        for &v in &lists[leaf] {
            left[v] -= 1;
            leaves.extend((left[v] == 1).then_some(v));
        }
    }
    left.iter().filter(|&&degree| degree >= 2).count() as f64
}

/// With the degrees fixed, assortativity is a linear function of this sum.
fn degree_products(lists: &[Vec<usize>]) -> f64 {
    lists.iter().flat_map(|list| list.iter().map(|&v| (list.len() * lists[v].len()) as f64)).sum()
}

fn mean_distance(lists: &[Vec<usize>]) -> f64 {
    let sources = (0..lists.len()).step_by(lists.len() / 8);
    let from = |source: usize| {
        let (mut distance, mut queue) =
            (vec![usize::MAX; lists.len()], std::collections::VecDeque::from([source]));
        distance[source] = 0;
        while let Some(u) = queue.pop_front() {
            for &v in &lists[u] {
                if distance[v] == usize::MAX {
                    distance[v] = distance[u] + 1;
                    queue.push_back(v);
                }
            }
        }
        distance.iter().sum::<usize>() as f64 / lists.len() as f64
    };
    sources.clone().map(from).sum::<f64>() / sources.count() as f64
}

/// The mean of each statistic, and the variance of that mean.
fn statistics(degrees: &[u32], options: SampleOptions, count: u64) -> [(f64, f64); 3] {
    let sampler = sampler(degrees, options).unwrap();
    let graphs: Vec<_> = (0..count)
        .map(|index| neighbour_lists(degrees.len(), sampler.sample(index).unwrap().graph.edges()))
        .collect();
    [core_size, degree_products, mean_distance].map(|statistic| {
        let values: Vec<_> = graphs.iter().map(|lists| statistic(lists)).collect();
        let (n, mean) = (count as f64, values.iter().sum::<f64>() / count as f64);
        (mean, values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (n * (n - 1.0)))
    })
}

#[test]
fn exact_samples_agree_with_long_runs_of_the_chain() {
    let near_tree = repeated(&[(5, 50), (4, 150), (3, 450), (2, 700), (1, 700)]);
    let leafy = repeated(&[(12, 20), (6, 100), (4, 400), (2, 500), (1, 1200)]);
    for degrees in [near_tree, leafy] {
        let reference = statistics(&degrees, exact(), 1000);
        let z_scores = |swaps_per_edge, count| {
            let chain =
                SampleOptions::default().method(Method::Switching).swaps_per_edge(swaps_per_edge);
            let measured = statistics(&degrees, chain, count);
            [0, 1, 2].map(|at| {
                (measured[at].0 - reference[at].0) / (measured[at].1 + reference[at].1).sqrt()
            })
        };
        let (long, short) = (z_scores(15.0, 100), z_scores(0.2, 40));
        assert!(long.iter().all(|z| z.abs() < 4.0), "{long:?}");
        assert!(short.iter().any(|z| z.abs() > 5.0), "{short:?}");
    }
}

/// Few distinct degrees leave gaps between the weights of components, which hides them from a
/// narrow isolation test. A chain that misses this rolls every window back.
#[test]
fn the_chain_widens_its_test_across_gaps_in_the_degrees() {
    for rows in [&[(11, 40), (1, 362)][..], &[(4, 101), (1, 204)], &[(40, 2), (10, 30), (1, 316)]] {
        let (degrees, chain) = (repeated(rows), SampleOptions::default().method(Method::Switching));
        let runs = sampler(&degrees, chain.clone()).unwrap();
        let rollbacks =
            (0..100).map(|index| runs.sample(index).unwrap().report.count("rollbacks").unwrap());
        assert!(rollbacks.sum::<u64>() <= 2, "{rows:?}");
        let (exact, chain) =
            (statistics(&degrees, exact(), 2000)[2], statistics(&degrees, chain, 300)[2]);
        assert!(
            (exact.0 - chain.0).abs() < 4.0 * (exact.1 + chain.1).sqrt(),
            "{exact:?}, {chain:?}"
        );
    }
}

#[test]
fn hubs_with_a_tiny_core_are_sampled_exactly() {
    for rows in [&[(735, 2), (2, 5), (1, 1464)], &[(10_000, 1), (2, 50), (1, 9990)]] {
        let degrees = repeated(rows);
        let sample = sampler(&degrees, SampleOptions::default()).unwrap().sample(0).unwrap();
        assert_realizes(&degrees, sample.graph.edges(), true);
        assert_eq!(sample.report.guarantee(), Guarantee::Exact);
    }
}

/// One cycle among `n` vertices of degree 3 and their `n` leaves: its length has a closed form.
/// This many vertices need many pieces in the envelope, which enumeration never does.
#[test]
fn the_cycle_of_a_large_unicyclic_graph_has_the_right_length() {
    let n = 300;
    let degrees = repeated(&[(3, n), (1, n)]);
    // C(n, c) (c - 1)!/2 cycles, times c (2n - c - 1)! / 2^(n - c) forests, as ratios in c.
    let mut weights = vec![0.0, 0.0, 0.0, 1.0];
    for c in 3..n {
        weights.push(weights[c] * 2.0 * (n - c) as f64 / (2 * n - c - 1) as f64);
    }
    let (sampler, mut counts) = (sampler(&degrees, exact()).unwrap(), vec![0; n + 1]);
    for index in 0..20_000 {
        counts[sampler.sample(index).unwrap().report.count("core_vertices").unwrap() as usize] += 1;
    }
    assert!(chi_square_p(&counts, &weights) > FALSE_ALARM);
    weights.iter_mut().zip(0..).for_each(|(weight, c)| *weight *= 1.01f64.powi(c));
    assert!(chi_square_p(&counts, &weights) < 1e-12);
}

#[test]
fn auto_reports_the_method_that_ran() {
    let cases = [
        (repeated(&[(3, 4)]), true, "unique"),
        (repeated(&[(3, 5000), (1, 5002)]), true, "prufer"),
        (repeated(&[(2, 100_000)]), true, "core-and-forest"),
        (repeated(&[(3, 6000), (1, 5000)]), true, "core-and-forest"),
        (repeated(&[(2, 3), (1, 4)]), false, "configuration"),
        (repeated(&[(90, 6), (3, 3000), (1, 20_000)]), false, "inc-powerlaw"),
        (repeated(&[(192, 200)]), true, "inc-powerlaw"),
        (repeated(&[(40, 1000)]), true, "switching"),
        (repeated(&[(300, 20), (3, 6000), (1, 3000)]), true, "switching"),
    ];
    for (degrees, connected, method) in cases {
        let sample = sampler(&degrees, SampleOptions::default().connected(connected))
            .unwrap()
            .sample(0)
            .unwrap();
        assert_eq!(sample.report.method(), method);
        assert_eq!(sample.report.guarantee() == Guarantee::Exact, method != "switching");
        assert_realizes(&degrees, sample.graph.edges(), connected);
    }
}

#[test]
fn exact_refuses_at_once_and_names_the_chain() {
    for connected in [true, false] {
        let refusal = sampler(&[40; 1000], exact().connected(connected)).err().unwrap();
        assert!(matches!(&refusal, Error::OutOfReach(why) if why.contains("`method = switching`")));
    }
}

#[test]
fn a_refusal_names_the_cap_on_the_top_degree() {
    let refusal = |degrees: &[u32]| sampler(degrees, exact().connected(false)).err().unwrap();
    let hubs = refusal(&repeated(&[(900, 10), (4, 2490)])).to_string();
    assert!(hubs.contains("50 for exponent 3, and the top degree here is 900"), "{hubs}");
    assert!(!refusal(&[60; 3600]).to_string().contains("exponent"));
}

#[test]
fn a_spent_budget_fails_exact_and_hands_auto_to_the_chain() {
    let degrees = repeated(&[(3, 200), (2, 4)]);
    let (strict, lenient) = (
        sampler(&degrees, exact().max_attempts(2)).unwrap(),
        sampler(&degrees, SampleOptions::default().max_attempts(2)).unwrap(),
    );
    let mut failures = 0;
    for index in 0..40 {
        let sample = lenient.sample(index).unwrap();
        assert_realizes(&degrees, sample.graph.edges(), true);
        match strict.sample(index) {
            Ok(same) => assert_eq!(same, sample),
            Err(error) => {
                assert!(matches!(error, Error::OutOfReach(_)));
                assert_eq!(sample.report.guarantee(), Guarantee::Asymptotic);
                assert_eq!(sample.report.count("failed_exact_attempts"), Some(2));
                failures += 1;
            }
        }
    }
    assert!((10..40).contains(&failures), "{failures}");
}

#[test]
fn parallel_attempts_give_the_sample_of_one_thread() {
    let degrees = repeated(&[(5, 8000), (4, 4000), (2, 3000), (1, 3000)]);
    for connected in [true, false] {
        let [one, two, five] = [1, 2, 5].map(|threads| {
            sampler(&degrees, exact().connected(connected).threads(threads))
                .unwrap()
                .sample(3)
                .unwrap()
        });
        assert!(!connected || one.report.count("attempts").unwrap() > 5);
        assert!(one == two && one == five);
    }
}
