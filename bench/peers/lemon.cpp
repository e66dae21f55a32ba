// Times LEMON reading a file of edges and finding a maximum matching. It prints {"ms", "answer"}.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <lemon/matching.h>
#include <lemon/smart_graph.h>
#include <vector>

static int solve(const char* path) {
  lemon::SmartGraph graph;
  FILE* file = fopen(path, "r");
  for (int u, v; fscanf(file, "%d %d", &u, &v) == 2;) {
    while (graph.nodeNum() <= std::max(u, v)) graph.addNode();
    if (u != v) graph.addEdge(graph.nodeFromId(u), graph.nodeFromId(v));
  }
  fclose(file);
  lemon::MaxMatching<lemon::SmartGraph> matching(graph);
  matching.run();
  return matching.matchingSize();
}

int main(int, char** argv) {
  int size = solve(argv[1]);
  std::vector<double> times;
  for (int run = 0; run < 5; run++) {
    auto start = std::chrono::steady_clock::now();
    solve(argv[1]);
    times.push_back(std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
  }
  std::sort(times.begin(), times.end());
  printf("{\"ms\": %f, \"answer\": %d}\n", times[2], size);
}
