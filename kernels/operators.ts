// AssemblyScript looks for the operators of a built-in type on its wrapper class, and its own V128 has
// none. The build puts this class in its place, so that kernels can write a * b + c for pairs of doubles.
@final
@unmanaged
export abstract class V128 {
  @operator('+') static add(a: v128, b: v128): v128 {
    return f64x2.add(a, b);
  }
  @operator('-') static subtract(a: v128, b: v128): v128 {
    return f64x2.sub(a, b);
  }
  @operator('*') static multiply(a: v128, b: v128): v128 {
    return f64x2.mul(a, b);
  }
  @operator('/') static divide(a: v128, b: v128): v128 {
    return f64x2.div(a, b);
  }
}
