//! The names under which a format writes columns.

/// Lets `a b` or `2nd` be a key in a format whose keys are words, and tells equal keys apart.
pub(super) fn words(names: &[String], is_reserved: impl Fn(usize, &str) -> bool) -> Vec<String> {
    let word = |name: &String| {
        let key = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        if key.starts_with(|c: char| c.is_ascii_alphabetic()) { key } else { format!("x{key}") }
    };
    distinct(&names.iter().map(word).collect::<Vec<_>>(), is_reserved)
}

/// Adds underscores to names that are taken. `is_reserved` is given the column, and a key for it.
pub(super) fn distinct(names: &[String], is_reserved: impl Fn(usize, &str) -> bool) -> Vec<String> {
    let mut keys: Vec<String> = Vec::new();
    for (column, mut key) in names.iter().cloned().enumerate() {
        while is_reserved(column, &key) || keys.contains(&key) {
            key.push('_');
        }
        keys.push(key);
    }
    keys
}
