namespace MoistAir.Kernels.Engine;

// What a kernel's signature does not tell. The bindings and the tests read these marks, and the tests hold the docs to them.

/// <summary>Marks a public kernel that solves an equation, and so has the wider error bound.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class IteratesAttribute : Attribute;

/// <summary>Marks a public kernel that follows a differential equation, and so has an error bound of its own.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class IntegratesAttribute : Attribute;

/// <summary>Marks a public kernel that has its derivatives among its results, and refuses <see cref="Input.WithDerivative"/>.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class OwnSlopesAttribute : Attribute;
