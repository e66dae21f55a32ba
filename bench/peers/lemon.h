// Times LEMON reading a file of edges and solving a problem on it. It prints {"ms", "answer"}.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <lemon/smart_graph.h>
#include <vector>

using Graph = lemon::SmartGraph;
using Solver = int (*)(const Graph&);

static int readAndSolve(const char* path, Solver solve) {
  Graph graph;
  FILE* file = fopen(path, "r");
  for (int u, v; fscanf(file, "%d %d", &u, &v) == 2;) {
    while (graph.nodeNum() <= std::max(u, v)) graph.addNode();
    if (u != v) graph.addEdge(graph.nodeFromId(u), graph.nodeFromId(v));
  }
  fclose(file);
  return solve(graph);
}

static void report(const char* path, Solver solve) {
  int answer = readAndSolve(path, solve);
  std::vector<double> times;
  for (int run = 0; run < 5; run++) {
    auto start = std::chrono::steady_clock::now();
    readAndSolve(path, solve);
    times.push_back(std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
  }
  std::sort(times.begin(), times.end());
  printf("{\"ms\": %f, \"answer\": %d}\n", times[2], answer);
}
