using System;

namespace ThermalBridge.Astir2;

/// <summary>
/// Writes to the core's memories and erases its flash. Any memory but the overlay may be flash, and is treated so.
/// </summary>
internal static class CoreMemory
{
    public const int Overlay = 5;

    /// <summary>Sizes, columns and widths are multiples of this many bytes.</summary>
    public const int Alignment = 8;

    /// <summary>The time that the core needs to pass one byte to its flash chip.</summary>
    public const int FlashStepMs = 1;

    private const int FlashWriteMs = 30;
    private const int EraseMs = 3000;

    // Table 13 of the manual. The first ten steps send the command, and the last two give the core its flash back.
    private const int CommandSteps = 10;
    private const int ManualControl = 3;
    private const int WriteEnable = 0x06;
    private const int SectorErase = 0xD8;

    /// <summary>Writes into a window or, if its width is 0, one packet at the address.</summary>
    public static Status Write(
        SpiLink link, int memory, int address, int frameWidth, int x, int y, int width, byte[] data, int offset, int count)
    {
        Status status = link.Prove();
        for (int done = 0; status == Status.Ok && done < count; done += SpiLink.BodyBytes)
        {
            status = link.BeginMemoryWrite(memory, address);
            if (status != Status.Ok)
            {
                break;
            }

            int size = Numbers.Min(count - done, SpiLink.BodyBytes);
            Array.Copy(data, offset + done, link.Port.Request, SpiPort.HeaderBytes, size);
            if (width > 0)
            {
                link.SetWindow(done == 0 ? SpiLink.NewWindow : SpiLink.SameWindow, x, y, width, frameWidth);
            }

            // A packet that continues a window moves on in it, so a second copy could run past its end.
            status = link.EndMemoryWrite(size, memory != Overlay || done > 0);
            if (memory != Overlay)
            {
                link.Clock.Wait(FlashWriteMs);
            }
        }

        return status == Status.Ok ? link.Confirm() : status;
    }

    public static Status EraseSector(SpiLink link, RegisterWrite write, int sector)
    {
        Status status = link.Prove();
        if (status != Status.Ok)
        {
            return status;
        }

        int step = 0;
        for (; status == Status.Ok && step < CommandSteps; step++)
        {
            status = Step(link, write, step, sector);
        }

        // The core must get its flash back even after a fault. A flash chip drops a command that is cut short.
        Status closed = Step(link, write, CommandSteps, sector);
        closed = closed == Status.Ok ? Step(link, write, CommandSteps + 1, sector) : closed;
        if (step == CommandSteps)
        {
            link.Clock.Wait(EraseMs);
        }

        status = closed == Status.Ok ? status : closed;
        return status == Status.Ok ? link.Confirm() : status;
    }

    private static Status Step(SpiLink link, RegisterWrite write, int step, int sector)
    {
        write.Begin(UartWord.WriteRegister);
        _ = step switch
        {
            0 => write.Byte(Register.FlashControl, ManualControl),
            1 or 4 or 10 => write.Byte(Register.FlashSelect, 0),
            2 or 5 => write.Byte(Register.FlashSelect, 1),
            3 => write.Byte(Register.FlashData, WriteEnable),
            6 => write.Byte(Register.FlashData, SectorErase),
            7 => write.Byte(Register.FlashData, sector),
            8 or 9 => write.Byte(Register.FlashData, 0),
            _ => write.Byte(Register.FlashControl, 0),
        };

        // A repeated byte would shift the address and erase another sector, so no step of the command is retried.
        Status status = link.Write(write, step < CommandSteps);
        link.Clock.Wait(FlashStepMs);
        return status;
    }
}
