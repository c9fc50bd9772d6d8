# A ring on which each vertex leads to the next two.
ring_edges <- function(n = 12L) cbind(rep(1:n, 2), c(1:n %% n + 1L, (1:n + 1L) %% n + 1L))

edge_set <- function(ends) sort(paste(pmin(ends[, 1], ends[, 2]), pmax(ends[, 1], ends[, 2])))

# Evaluates `work` while another process presses Ctrl-C.
with_ctrl_c <- function(work) {
  session <- Sys.getpid()
  keyboard <- parallel::mcparallel({
    Sys.sleep(0.3)
    tools::pskill(session, tools::SIGINT)
  })
  on.exit(parallel::mccollect(keyboard))
  tryCatch(work, interrupt = function(condition) "interrupted")
}

without_report <- function(result) `attr<-`(result, "report", NULL)

reloaded <- function(object) unserialize(serialize(object, NULL))
