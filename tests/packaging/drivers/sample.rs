use degseq::{DegreeSequence, Heuristic, Method, SampleOptions, Sampler, StartGraph};

fn named<T: std::fmt::Debug + Copy>(name: &str, choices: &[T]) -> T {
    *choices.iter().find(|choice| format!("{choice:?}").eq_ignore_ascii_case(name)).unwrap()
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    use Heuristic::*;
    let job: Vec<String> = std::env::args().skip(1).collect();
    let degrees = job[7..].iter().map(|degree| degree.parse()).collect::<Result<Vec<u32>, _>>()?;
    let options = SampleOptions::default()
        .seed(job[0].parse()?)
        .effort(job[6].parse()?)
        .connected(job[2] == "1")
        .method(named(
            &job[3],
            &[Method::Auto, Method::Switching, Method::Exact, Method::Sequential],
        ))
        .heuristic(named(&job[4], &[Tuned, Naive, Gkantsidis, Geometric, Optimal, Doubling]))
        .start(named(&job[5], &[StartGraph::Lowest, StartGraph::Highest, StartGraph::Random]));
    let sampler = Sampler::new(DegreeSequence::new(&degrees)?, &options)?;
    for [u, v] in sampler.sample(job[1].parse()?)?.graph.edges() {
        println!("{u} {v}");
    }
    Ok(())
}
