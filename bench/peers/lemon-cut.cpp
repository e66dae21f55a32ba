// Times LEMON reading a file of edges and finding a minimum cut by Nagamochi–Ibaraki. It prints {"ms", "answer"}.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <lemon/maps.h>
#include <lemon/nagamochi_ibaraki.h>
#include <lemon/smart_graph.h>
#include <vector>

static int solve(const char* path) {
  using Graph = lemon::SmartGraph;
  Graph graph;
  FILE* file = fopen(path, "r");
  for (int u, v; fscanf(file, "%d %d", &u, &v) == 2;) {
    while (graph.nodeNum() <= std::max(u, v)) graph.addNode();
    graph.addEdge(graph.nodeFromId(u), graph.nodeFromId(v));
  }
  fclose(file);
  Graph::EdgeMap<int> capacity(graph, 1);
  lemon::NagamochiIbaraki<Graph> cut(graph, capacity);
  cut.run();
  return cut.minCutValue();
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
