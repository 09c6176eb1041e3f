namespace MoistAir.Kernels;

public static partial class Scalar
{
    /// <summary>Saturation adjustment for any conserved quantity whose saturation value is continuous in T.</summary>
    private static class Clouds
    {
        public interface IBudget
        {
            double Total { get; }

            /// <summary>The most vapor that the air holds, in the unit of the total.</summary>
            double Saturation(double t, double es);

            /// <summary>The conserved quantity, less its given value.</summary>
            double Excess(double t, double vapor, double lambda);
        }

        public static AdjustedAir None => new(NaN, NaN, NaN, NaN);

        /// <summary>Whether the air holds all its water as vapor. If not, it is saturated, even where its condensate rounds to 0.</summary>
        public static bool IsClear<TBudget>(TBudget budget, double clear, Surface surface, ThermodynamicConstants c)
            where TBudget : struct, IBudget =>
            Valid.Temperature(clear, c) && At(Point.On(surface, clear), (budget, c)).Vapor == budget.Total;

        /// <summary>The equilibrium, given the temperature that the air would have without condensate.</summary>
        public static AdjustedAir Settle<TBudget>(TBudget budget, double clear, Surface surface, ThermodynamicConstants c)
            where TBudget : struct, IBudget
        {
            if (IsClear(budget, clear, surface, c))
            {
                return new(clear, budget.Total, 0, 0);
            }

            double t = Roots.Lowest(
                static (t, x) => At(Point.On(x.surface, t), (x.budget, x.c)).Excess,
                (budget, surface, c), c.MinTemperature, c.MaxTemperature, Roots.Steps(c));
            if (double.IsNaN(t))
            {
                return None;
            }

            // Near boiling, the last bit of T moves much water: interpolate across that bit.
            var (below, above) = LastBit(static (at, x) => At(at, x).Excess, (budget, c), t, surface);
            var (cold, warm) = (At(below, (budget, c)), At(above, (budget, c)));
            double back = cold.Excess < 0 ? warm.Excess / (warm.Excess - cold.Excess) : 0;
            double vapor = warm.Vapor + back * (cold.Vapor - warm.Vapor), lambda = warm.Lambda + back * (cold.Lambda - warm.Lambda);
            return new(t, vapor, lambda * (budget.Total - vapor), (1 - lambda) * (budget.Total - vapor));
        }

        /// <summary>The closest states on either side of a root that lies in the last bit below t.</summary>
        /// <remarks>A narrow ramp may melt all the ice within that bit, so the search goes on in λ.</remarks>
        public static (Point Cold, Point Warm) LastBit<TState>(Func<Point, TState, double> excess, TState state, double t, Surface surface)
        {
            var (cold, warm) = (Point.On(surface, Math.BitDecrement(t)), Point.On(surface, t));
            Point melted = cold with { Lambda = warm.Lambda };
            if (!(excess(melted, state) >= 0 && cold.Lambda < warm.Lambda))
            {
                return (melted, warm);
            }

            // From w = 1 to 2, a range that bisection exhausts in 52 steps.
            double w = Roots.Bisect(static (w, x) => x.excess(x.cold.Toward(x.warm, w - 1), x.state), (excess, state, cold, warm), 1, 2);
            return (cold.Toward(warm, Math.BitDecrement(w) - 1), cold.Toward(warm, w - 1));
        }

        private static (double Vapor, double Lambda, double Excess) At<TBudget>(Point at, (TBudget Budget, ThermodynamicConstants C) x)
            where TBudget : struct, IBudget
        {
            double vapor = Math.Min(x.Budget.Total, x.Budget.Saturation(at.T, Curves.Es(at.T, at.Lambda, x.C)));
            return (vapor, at.Lambda, x.Budget.Excess(at.T, vapor, at.Lambda));
        }

        /// <summary>A temperature and a liquid fraction.</summary>
        public readonly record struct Point(double T, double Lambda)
        {
            public static Point On(Surface surface, double t) => new(t, Curves.LiquidFraction(t, surface));

            /// <summary>This temperature, with a liquid fraction part of the way to the other's.</summary>
            public Point Toward(Point other, double part) => new(T, double.Lerp(Lambda, other.Lambda, part));
        }
    }
}
