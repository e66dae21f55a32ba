#include "lemon.h"
#include <lemon/matching.h>

static int maximumMatching(const Graph& graph) {
  lemon::MaxMatching<Graph> matching(graph);
  matching.run();
  return matching.matchingSize();
}

int main(int, char** argv) { report(argv[1], maximumMatching); }
