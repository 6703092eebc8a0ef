from functools import Placeholder as Placeholder
from functools import cmp_to_key as cmp_to_key
from functools import partial as partial
from functools import reduce as reduce
