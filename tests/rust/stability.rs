//! Seeded output, pinned for each method. It must be the same on every processor; a change here
//! needs a line in the changelog.

use degseq::*;

use crate::oracle::repeated;

/// FNV-1a.
fn digest(numbers: &[u32]) -> u32 {
    numbers.iter().fold(0x811C_9DC5, |hash, &number| (hash ^ number).wrapping_mul(0x0100_0193))
}

#[test]
fn seeded_output_is_unchanged() {
    let hubs = repeated(&[(60, 8), (4, 400), (2, 300), (1, 500)]);
    let (sparse, tree) = (repeated(&[(3, 700), (2, 300), (1, 500)]), repeated(&[(3, 40), (1, 42)]));
    let power_law = repeated(&[(90, 6), (3, 3000), (1, 20_000)]);
    let (connected, any) = (SampleOptions::default(), SampleOptions::default().connected(false));
    let cases = [
        (&hubs, connected.clone().method(Method::Switching)),
        (&hubs, any.clone().method(Method::Switching)),
        (&hubs, any.clone().method(Method::Sequential)),
        (&tree, connected.clone()),
        (&sparse, connected),
        (&vec![2, 2, 2, 1, 1, 1, 1], any.clone()),
        (&power_law, any),
    ];
    let mut samples = Vec::from(cases.map(|(degrees, options)| {
        Sampler::new(DegreeSequence::new(degrees).unwrap(), &options.seed(1))
            .unwrap()
            .sample(2)
            .unwrap()
    }));
    let rewirer = Rewirer::new(samples[0].graph.clone(), &RewireOptions::default().k(3).seed(1));
    samples.push(rewirer.unwrap().sample(2).unwrap());
    // Trades and balanced swaps, on bit rows and on lists.
    let (twins, wide) =
        (repeated(&[(102, 2), (20, 100), (1, 4)]), repeated(&[(5, 1000), (2, 2500)]));
    for (degrees, method) in
        [(&twins, Method::Switching), (&twins, Method::Trades), (&wide, Method::Trades)]
    {
        let options = SampleOptions::default().method(method).seed(1);
        samples.push(
            Sampler::new(DegreeSequence::new(degrees).unwrap(), &options)
                .unwrap()
                .sample(2)
                .unwrap(),
        );
        let both = TwoSidedDegrees::directed(degrees, degrees).unwrap();
        let options = RewireOptions::default().method(method).seed(1);
        samples.push(Rewirer::from_degrees(&both, &options).unwrap().sample(2).unwrap());
    }
    // Most edges end in a leaf.
    let leafy = DegreeSequence::new(&repeated(&[(90, 2), (20, 6), (5, 60), (2, 100), (1, 360)]));
    let options = SampleOptions::default().method(Method::Switching).seed(1);
    samples.push(Sampler::new(leafy.unwrap(), &options).unwrap().sample(2).unwrap());
    // Sweeps on lists, connected and not, and the plain swaps that a given length asks for.
    let large = repeated(&[(200, 8), (30, 100), (4, 2500), (2, 1000), (1, 1500)]);
    let both = TwoSidedDegrees::directed(&large, &large).unwrap();
    for length in [None, Some(10.0)] {
        for connected in [true, false] {
            let options =
                SampleOptions::default().method(Method::Switching).connected(connected).seed(1);
            let options = length.into_iter().fold(options, SampleOptions::swaps_per_edge);
            samples.push(
                Sampler::new(DegreeSequence::new(&large).unwrap(), &options)
                    .unwrap()
                    .sample(2)
                    .unwrap(),
            );
        }
        let options = length
            .into_iter()
            .fold(RewireOptions::default().seed(1), RewireOptions::swaps_per_edge);
        samples.push(Rewirer::from_degrees(&both, &options).unwrap().sample(2).unwrap());
        let moves = Some(if length.is_none() { "sweeps" } else { "swaps" });
        assert!(samples.iter().rev().take(3).all(|sample| sample.report.text("moves") == moves));
    }
    let mut found: Vec<_> = samples
        .iter()
        .map(|sample| (sample.report.method(), digest(sample.graph.edges().as_flattened())))
        .collect();

    let law = Distribution::HeavyTail { exponent: 2.5, min: 1, max: 2000, mean: 5.0 };
    let drawn = law.draw(5000, &DrawOptions::default().seed(1), &mut Control::default()).unwrap();
    found.push((drawn.report.method(), digest(drawn.sequence.degrees())));
    let pinned = [
        ("switching", 2847105015),
        ("switching", 2028763693),
        ("sequential", 1649307725),
        ("prufer", 1799103556),
        ("core-and-forest", 3559298619),
        ("configuration", 3947263771),
        ("inc-powerlaw", 2729622737),
        ("k-switching", 2471147597),
        ("switching", 1031881739),
        ("k-switching", 1334913193),
        ("trades", 90214239),
        ("trades", 3058626501),
        ("trades", 1306747083),
        ("trades", 1338681297),
        ("switching", 3003348409),
        ("switching", 4254385501),
        ("switching", 1825044881),
        ("k-switching", 1417135961),
        ("switching", 923895291),
        ("switching", 24168131),
        ("k-switching", 1065762265),
        ("heavy-tail", 3876355355),
    ];
    assert_eq!(found, pinned);
}
