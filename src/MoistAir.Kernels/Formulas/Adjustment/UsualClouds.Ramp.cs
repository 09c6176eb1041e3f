#pragma warning disable CS8500 // The setting lies on the stack, where the collector sees its references.

namespace MoistAir.Kernels.Formulas;

/// <content>The stages for air whose liquid fraction changes as it warms.</content>
internal readonly unsafe partial struct UsualClouds<B>
{
    [method: MethodImpl(Inline)]
    private readonly struct MayMelt(Setting* setting) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> s) where V : struct, IPack<V> => setting->IsFree(s);
    }

    /// <summary>Sets λ, its slope and the reach, which is short on a steep ramp and ends a bit before the ramp does.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct PlaceOnRamp(Setting* setting) : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V t = s[T], isFree = setting->IsFree(s);
            V toEnd = V.Min(V.Abs(t - setting->Ramp.AllIce), V.Abs(t - setting->Ramp.AllLiquid)) - PackMath.Epsilon<V>() * t;
            Dual<V> lambda = setting->Ramp.Of(new Dual<V>(t, 1));
            (s[Lambda], s[LambdaSlope]) = (V.Select(isFree, lambda.Value, s[Lambda]), lambda.Slope);

            // A quadratic ramp bends as much at its flat end as at its steep one.
            V steepness = (lambda.Slope > 0) & setting->Ramp.SteepestSlope<V>();
            s[Reach] = V.Select(isFree, V.Min(toEnd, Halley.Reach<V>() / V.Fma(steepness, 16, 1)), s[Reach]);
        }
    }

    /// <summary>On a ramp, ice melts as the air warms, which takes heat. A Newton step brings T back to the balance.</summary>
    [method: MethodImpl(Inline)]
    private readonly struct TangentOnRamp(Setting* setting) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> s) where V : struct, IPack<V>
        {
            V t = s[T], moves = s[IsActive] & setting->IsFree(s);
            Dual<V> warmed = B.Temperature(s.Skip(Air).WithSlopes, new(s[Vapor], default), new(s[Lambda], s[LambdaSlope]), setting->C);
            V share = 1 / (1 - warmed.Slope), change = setting->IsFirst ? default : (warmed.Value - t) * share;

            // No step is short enough if the last bit of T melts too much ice: for the heat budget, or for the rounding of the water.
            V total = B.Total(s.Skip(Air)), isGentle = (share > 0.25) & ((total - s[Vapor]) * s[LambdaSlope] * t <= 24 * total);
            s[Reach] = V.Select(moves, V.Select(isGentle, s[Reach] - V.Abs(change), -1), s[Reach]);
            s[Warming] = V.Select(moves, s[Warming] * share, s[Warming]);
            s[T] = V.Select(moves, t + change, t);
            return s[IsActive];
        }
    }
}
