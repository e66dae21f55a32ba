#include "lemon.h"
#include <lemon/nagamochi_ibaraki.h>

static int minimumCut(const Graph& graph) {
  Graph::EdgeMap<int> capacity(graph, 1);
  lemon::NagamochiIbaraki<Graph> cut(graph, capacity);
  cut.run();
  return cut.minCutValue();
}

int main(int, char** argv) { report(argv[1], minimumCut); }
