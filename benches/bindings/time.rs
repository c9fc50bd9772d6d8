//! Prints the seconds that the main job takes, and the edge count. Arguments: a file and a seed.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let job: Vec<String> = std::env::args().collect();
    let text = std::fs::read_to_string(&job[1])?;
    let degrees = text.lines().map(str::parse).collect::<Result<Vec<u32>, _>>()?;
    let start = std::time::Instant::now();
    let graph = degseq::connected_graph(&degrees, job[2].parse()?)?;
    println!("{} {}", start.elapsed().as_secs_f64(), graph.edge_count());
    Ok(())
}
