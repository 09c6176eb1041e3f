namespace MoistAir.Native.Generator;

/// <summary>
/// Writes the Fortran procedures that find where an array's elements lie. Standard Fortran tells a stride only through the
/// addresses of two elements, and names an element only once it knows the type and the rank.
/// </summary>
internal static class FortranViews
{
    private static readonly int[] Ranks = [.. Enumerable.Range(1, 15)];

    public static string Procedures(Precision precision) => $"""
          recursive subroutine view_{precision.Bytes}(a, array)
            real(c_{precision.Type}), intent(in), target :: a(..)
            type(array_view), intent(out) :: array
            array%rank = rank(a)
            array%bytes = {precision.Bytes}
            array%address = c_null_ptr
            array%is_assumed_size = .false.
            select rank (a)
            rank (*)
              array%is_assumed_size = .true.
              array%extents = 0
            end select
            if (.not. array%is_assumed_size) call locate_{precision.Bytes}(a, array)
          end subroutine

          ! bind(c) makes the compiler describe the array with its strides in bytes. Without it, gfortran loses the gaps in a pointer to
          ! a component, such as es => cells%es.
          recursive subroutine locate_{precision.Bytes}(a, array) bind(c, name='')
            real(c_{precision.Type}), intent(in), target :: a(..)
            type(array_view), intent(inout) :: array
            select rank (a)
            rank (0)
              array%address = c_loc(a)
        {Lines(Ranks.Select(Case))}
            end select
          end subroutine
        """;

    private static string Case(int rank) => $"""
            rank ({rank})
        {Lines(Ranks[..rank].Select(axis => $"      array%extents({axis}) = size(a, {axis}, c_int64_t)"))}
              if (any(array%extents(:{rank}) == 0)) return
              array%address = c_loc(a({Subscripts(rank, _ => "1")}))
        {Lines(Ranks[..rank].Select(axis => $"      array%neighbors({axis}) = c_loc(a({Neighbor(rank, axis)}))"))}
        """;

    private static string Neighbor(int rank, int axis) =>
        Subscripts(rank, each => each == axis ? $"min(2_c_int64_t, array%extents({axis}))" : "1");

    private static string Subscripts(int rank, Func<int, string> subscript) => string.Join(", ", Ranks[..rank].Select(subscript));
}
