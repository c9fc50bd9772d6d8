/*
 * Shares one ensemble out among MPI ranks.
 *
 *     mpirun -n 4 mpi_ensemble DEGREES SEED COUNT PREFIX
 *
 * DEGREES holds whole numbers with white space between them. Sample I goes to PREFIXI.txt. Rank r
 * of R draws samples r, r + R, r + 2R and so on; since a sample depends only on the seed and its
 * index, the files are the same for any R.
 */
#include <ctype.h>
#include <degseq.h>
#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <mpi.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Ends every rank. */
static _Noreturn void fail(const char *subject, const char *cause) {
    fprintf(stderr, "mpi_ensemble: %s: %s\n", subject, cause);
    MPI_Abort(MPI_COMM_WORLD, 1);
    exit(1);
}

static void require(degseq_status status) {
    if (status != DEGSEQ_OK) fail("degseq", degseq_last_error());
}

static uint64_t whole_number(const char *text, uint64_t highest) {
    char *end;
    errno = 0;
    uint64_t value = strtoull(text, &end, 10);
    if (!isdigit((unsigned char)*text) || *end) fail(text, "not a whole number");
    if (errno || value > highest) fail(text, "too large");
    return value;
}

static uint32_t *resized(uint32_t *degrees, size_t count) {
    degrees = realloc(degrees, (count + 1) * sizeof *degrees);
    if (!degrees) fail("degrees", "out of memory");
    return degrees;
}

static uint32_t *read_degrees(const char *path, int *count) {
    FILE *file = fopen(path, "r");
    if (!file) fail(path, strerror(errno));
    uint32_t *degrees = NULL;
    size_t room = 0;
    char word[32];
    for (*count = 0; fscanf(file, "%31s", word) == 1; ++*count) {
        if (*count == INT_MAX) fail(path, "too many degrees for one broadcast");
        if ((size_t)*count == room) degrees = resized(degrees, room = 2 * room + 1024);
        degrees[*count] = (uint32_t)whole_number(word, UINT32_MAX);
    }
    if (ferror(file)) fail(path, strerror(errno));
    fclose(file);
    return degrees;
}

/* The file takes its name only when it is whole, so a killed job leaves no partial sample. */
static void write_sample(const char *prefix, uint64_t index, const degseq_graph *graph) {
    char name[4096], unfinished[sizeof name + 8];
    int length = snprintf(name, sizeof name, "%s%" PRIu64 ".txt", prefix, index);
    if (length < 0 || (size_t)length >= sizeof name) fail(prefix, "too long");
    snprintf(unfinished, sizeof unfinished, "%s.part", name);
    FILE *file = fopen(unfinished, "w");
    if (!file) fail(unfinished, strerror(errno));
    const uint32_t *ends = degseq_graph_edges(graph);
    for (size_t edge = 0; edge < degseq_graph_edge_count(graph); edge++) {
        fprintf(file, "%" PRIu32 " %" PRIu32 "\n", ends[2 * edge], ends[2 * edge + 1]);
    }
    if (ferror(file) || fclose(file) || rename(unfinished, name)) fail(name, strerror(errno));
}

int main(int argc, char **argv) {
    int rank, ranks, n = 0;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    if (argc != 5) fail("usage", "mpi_ensemble DEGREES SEED COUNT PREFIX");
    uint64_t seed = whole_number(argv[2], UINT64_MAX), count = whole_number(argv[3], INT64_MAX);

    uint32_t *degrees = rank == 0 ? read_degrees(argv[1], &n) : NULL;
    MPI_Bcast(&n, 1, MPI_INT, 0, MPI_COMM_WORLD);
    degrees = resized(degrees, (size_t)n);
    MPI_Bcast(degrees, n, MPI_UINT32_T, 0, MPI_COMM_WORLD);

    /* Every rank has the same seed. The index, not the seed, makes samples differ. */
    degseq_sampler *sampler = NULL;
    require(degseq_sampler_new(degrees, (size_t)n, &sampler));
    require(degseq_sampler_set_seed(sampler, seed));
    uint64_t drawn = 0, most = 0;
    for (uint64_t index = (uint64_t)rank; index < count; index += (uint64_t)ranks, drawn++) {
        degseq_graph *graph = NULL;
        require(degseq_sampler_set_next_index(sampler, index));
        require(degseq_sampler_run(sampler, &graph));
        write_sample(argv[4], index, graph);
        degseq_graph_free(graph);
    }
    MPI_Reduce(&drawn, &most, 1, MPI_UINT64_T, MPI_MAX, 0, MPI_COMM_WORLD);
    if (rank == 0) {
        printf("%" PRIu64 " samples on %d ranks, at most %" PRIu64 " each\n", count, ranks, most);
    }

    degseq_sampler_free(sampler);
    free(degrees);
    MPI_Finalize();
    return 0;
}
