namespace MoistAir.Inline;

/// <summary>The equation of a cloud, for the warming w by which its latent heat raises the temperature above tl.</summary>
/// <param name="Name">The start of the names of its helpers.</param>
/// <param name="Air">The variables that it reads, with tl among them.</param>
/// <param name="Curves">Its es.</param>
/// <param name="Balance">Writes it into a function, on some curves, at t and w. Without w, nothing has condensed.</param>
/// <param name="Shortfall">Writes what w lacks to solve it, if saturation stays as it is at the parameters t and es.</param>
/// <param name="UsualBend">A constant, in 1/K, with which Newton's steps allow for most of the curvature; or 0.</param>
internal sealed record Cloud(
    string Name,
    string[] Air,
    Curves Curves,
    Func<Function, Curves, Expression, Expression?, Balance> Balance,
    Func<Function, Expression> Shortfall,
    double UsualBend = 0);

/// <summary>The two sides of that equation, multiplied out so that a step needs one division.</summary>
/// <param name="Vapor">The side of the vapor that is left.</param>
/// <param name="Saturation">The side of saturation.</param>
/// <param name="Slopes">
/// Writes how fast the two close as w grows, in two parts: the loss of vapor, and the rise of saturation. Growth is the relative slope of
/// saturation.
/// </param>
internal sealed record Balance(Expression Vapor, Expression Saturation, Func<(Expression Loss, Expression Rise, Expression Growth)> Slopes);
