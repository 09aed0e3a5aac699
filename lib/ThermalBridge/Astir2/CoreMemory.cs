using System;

namespace ThermalBridge.Astir2;

/// <summary>Writes to the core's memories and erases its flash. Any memory but the overlay may be flash, and is treated so.</summary>
internal sealed class CoreMemory
{
    public const int Overlay = 5;

    /// <summary>Sizes, columns and widths are multiples of this many bytes.</summary>
    public const int Alignment = 8;

    /// <summary>The time that the core needs to pass one byte to its flash chip.</summary>
    public const int FlashStepMs = 1;

    private const int FlashWriteMs = 30;
    private const int EraseMs = 3000;
    private const int SectorStep = 14;
    private const int LastAddressStep = 18;
    private const int ClosingStep = 20;

    private readonly byte[] _eraseSteps =
    {
        Register.FlashControl, 3, Register.FlashSelect, 0, Register.FlashSelect, 1,
        Register.FlashData, 0x06, Register.FlashSelect, 0, Register.FlashSelect, 1,
        Register.FlashData, 0xD8, Register.FlashData, 0, Register.FlashData, 0, Register.FlashData, 0,
        Register.FlashSelect, 0, Register.FlashControl, 0,
    };

    private readonly SpiLink _link;
    private readonly RegisterWrite _write;

    public CoreMemory(SpiLink link, RegisterWrite write)
    {
        _link = link;
        _write = write;
    }

    /// <summary>Writes into a window or, if its width is 0, one packet at the address.</summary>
    public Status Write(int memory, int address, int frameWidth, int x, int y, int width, byte[] data, int offset, int count)
    {
        Status status = _link.Prove();
        for (int done = 0; status == Status.Ok && done < count; done += SpiLink.BodyBytes)
        {
            status = _link.BeginMemoryWrite(memory, address);
            if (status != Status.Ok)
            {
                break;
            }

            int size = count - done < SpiLink.BodyBytes ? count - done : SpiLink.BodyBytes;
            Array.Copy(data, offset + done, _link.Port.Request, SpiPort.HeaderBytes, size);
            if (width > 0)
            {
                _link.SetWindow(done == 0 ? SpiLink.NewWindow : SpiLink.SameWindow, x, y, width, frameWidth);
            }

            // A packet that continues a window moves on in it, so a second copy could run past its end.
            status = _link.EndMemoryWrite(size, memory != Overlay || done > 0);
            if (memory != Overlay)
            {
                _link.Clock.Wait(FlashWriteMs);
            }
        }

        return status == Status.Ok ? _link.Confirm() : status;
    }

    public Status EraseSector(int sector)
    {
        Status status = _link.Prove();
        if (status != Status.Ok)
        {
            return status;
        }

        // A repeated byte would shift the address and erase another sector, so none is retried.
        _eraseSteps[SectorStep + 1] = (byte)sector;
        int step = 0;
        for (; status == Status.Ok && step < ClosingStep; step += 2)
        {
            status = Step(step, true);
        }

        // The core must get its flash back even after a fault. A flash chip drops a command that is cut short.
        Status closed = Step(ClosingStep, false);
        closed = closed == Status.Ok ? Step(ClosingStep + 2, false) : closed;
        if (step > LastAddressStep)
        {
            _link.Clock.Wait(EraseMs);
        }

        return closed != Status.Ok ? closed : status != Status.Ok ? status : _link.Confirm();
    }

    private Status Step(int step, bool once)
    {
        Status status = _link.Write(_write.Begin(UartWord.WriteRegister).Byte(_eraseSteps[step], _eraseSteps[step + 1]), once, RegisterLink.ReplyMs);
        _link.Clock.Wait(FlashStepMs);
        return status;
    }
}
