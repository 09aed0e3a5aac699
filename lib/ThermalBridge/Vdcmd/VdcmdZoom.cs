namespace ThermalBridge.Vdcmd;

/// <summary>
/// The zoom of ASIC_2121W, which moves only by relative steps and cannot be read. Step n adds or takes away 1/2^n of the
/// original size, so factors are counted in sixteenths.
/// </summary>
internal sealed class VdcmdZoom
{
    public const int MaxHundredths = 200;

    private const int Unity = 16;
    private const int MaxTracked = Unity * MaxHundredths / 100;
    private const int CoarsestStep = 1;
    private const int FinestStep = 4;

    // The most that we assume of a core that we have not watched, and of one that we have.
    private const int MaxUnwatched = 4 * Unity;
    private const int MaxEver = 16 * Unity;

    private readonly VdcmdLink _link;
    private readonly CommandTable _commands;

    public VdcmdZoom(VdcmdLink link, CommandTable commands)
    {
        _link = link;
        _commands = commands;
    }

    /// <summary>Whether the picture is known to be centred, at <see cref="Sixteenths"/>.</summary>
    public bool IsKnown { get; private set; }

    /// <summary>The factor if it is known, otherwise an upper bound on it.</summary>
    public int Sixteenths { get; private set; } = MaxUnwatched;

    public void Forget()
    {
        IsKnown = false;
        Sixteenths = Numbers.Max(Sixteenths, MaxUnwatched);
    }

    /// <summary>Sends one of the four zoom commands, once.</summary>
    public VdcmdFault Step(VdcmdCommand command, int step, int pixel = 0)
    {
        int size = Unity >> step;
        VdcmdFault fault = _link.Write(_commands.Opcode((int)command) | step, pixel, 0, 0, VdcmdLink.OrdinaryMs, once: true);
        if (fault is VdcmdFault.Occupied or VdcmdFault.Silent or VdcmdFault.Restarted)
        {
            // It was never executed.
            return fault;
        }

        bool isExact = fault == VdcmdFault.None && command <= VdcmdCommand.ZoomOut;
        if (command == VdcmdCommand.ZoomIn || command == VdcmdCommand.ZoomInAt)
        {
            Sixteenths = Numbers.Min(Sixteenths + size, MaxEver);
        }
        else if (isExact && IsKnown && Sixteenths - size >= Unity)
        {
            Sixteenths -= size;
        }
        else
        {
            // A step past 1.0 may be cut short or ignored, which is the same only at 1.0.
            isExact &= Sixteenths == Unity;
        }

        IsKnown &= isExact && Sixteenths <= MaxTracked;
        return fault;
    }

    public VdcmdFault MoveTo(int hundredths)
    {
        int target = ToSixteenths(hundredths);

        // Even a move of nothing succeeds only if the core is there, and has not restarted.
        VdcmdFault fault = IsKnown ? _link.AwaitIdle() : Home();
        if (_link.Witness.HasRestarted)
        {
            return VdcmdFault.Restarted;
        }

        for (int step = CoarsestStep; step <= FinestStep; step++)
        {
            int size = Unity >> step;
            while (fault == VdcmdFault.None && (target - Sixteenths >= size || Sixteenths - target >= size))
            {
                fault = Step(target > Sixteenths ? VdcmdCommand.ZoomIn : VdcmdCommand.ZoomOut, step);
            }
        }

        return fault;
    }

    public static int ToSixteenths(int hundredths) => ((hundredths * Unity) + 50) / 100;

    public static int ToHundredths(int sixteenths) => ((sixteenths * 100) + (Unity / 2)) / Unity;

    /// <summary>
    /// Zooms out against the stop at 1.0: coarse steps for the most that the factor can be, then one of each finer step.
    /// That ends at 1.0 whether the core shortens, ignores or refuses a step that is too large.
    /// </summary>
    private VdcmdFault Home()
    {
        int coarseSteps = (Sixteenths - Unity) / (Unity >> CoarsestStep);
        for (int step = CoarsestStep + 1 - coarseSteps; step <= FinestStep; step++)
        {
            VdcmdFault fault = Step(VdcmdCommand.ZoomOut, Numbers.Max(step, CoarsestStep));
            if (fault != VdcmdFault.None && fault != VdcmdFault.Parameter)
            {
                return fault;
            }
        }

        Sixteenths = Unity;
        IsKnown = true;
        return VdcmdFault.None;
    }
}
