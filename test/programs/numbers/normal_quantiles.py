"""The native half of statistics, and a sum of products at the top of the range."""
import math
import sys
from statistics import NormalDist

print([NormalDist(10, 2).inv_cdf(p) for p in (1e-300, 1e-5, 0.05, 0.3, 0.5, 0.975, 1 - 1e-15)])
root = math.sqrt(sys.float_info.max)
print(math.sumprod((root, root), (root, -math.nextafter(root, 0))), math.sumprod([1e305, 1.0], [1e-5, 0.1]))
