using System;

namespace ThermalBridge.Tests.Mavlink;

[TestClass]
public class FramingTests
{
    private const string Answered = "530:0 ";

    [TestMethod]
    public void TrimmedPayloadsAreReadWithTheirZeros()
    {
        Vehicle vehicle = new Vehicle().Started();

        // It leaves a target in the bytes that the next command has trimmed away.
        vehicle.Send(Frames.SetImageModeForGimbal);
        vehicle.Send(Frames.ArduPilotZoom);
        Assert.AreEqual(Frames.ZoomAccepted, vehicle.Await(77).HexFrom(0));
        Expect.Between(145, 155, vehicle.Core.ZoomHundredths, "zoom");
    }

    [TestMethod]
    public void OtherTrafficDoesNotCostTheNextFrame()
    {
        Vehicle vehicle = new Vehicle("none").Run(10);
        string[] others =
        {
            Frames.AttitudeV1, Frames.SetImageModeV1, Frames.SignedAttitude, Frames.Attitude, Frames.DialectMessage, Frames.SetImageModeForGimbal,
            Frames.SetImageModeForOtherSystem, "FD", "FE", "FD FF", "FE FF 00", "FD FD FD", "FD FF 01 00 00 01 01 4C 00 00", "00 FF 55",
        };
        foreach (string other in others)
        {
            vehicle.Send(other + " " + Frames.SetImageMode);
            Assert.AreEqual(Answered, vehicle.Run(150).TakeResults(), other);
        }
    }

    [TestMethod]
    public void ASignedCommandIsObeyed()
    {
        Vehicle vehicle = new Vehicle("none").Run(10);
        vehicle.Send(Frames.SignedSetImageMode + " " + Frames.SetImageMode);
        Assert.AreEqual(Answered + Answered, vehicle.Run(150).TakeResults());
    }

    [TestMethod]
    public void ACommandCarriedAsDataIsNotObeyed()
    {
        Vehicle vehicle = new Vehicle("none").Run(10);
        vehicle.Send(Frames.Tunnel + " " + Frames.Attitude + " " + Frames.Tunnel);
        Assert.AreEqual("", vehicle.Run(300).TakeResults());
        Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(530));
    }

    [TestMethod]
    public void AFrameCutAnywhereDoesNothingAndCostsNoOther()
    {
        Vehicle vehicle = new Vehicle("none").Run(10);
        foreach (string whole in new[] { Frames.ArduPilotZoom, Frames.Attitude, Frames.AttitudeV1, Frames.SignedAttitude })
        {
            for (int length = 2; length < whole.Length; length += 3)
            {
                string cut = whole.Substring(0, length);
                vehicle.Send(cut + " " + Frames.SetImageMode + " " + Frames.Attitude);
                Assert.AreEqual(Answered, vehicle.Run(140).TakeResults(), cut);
            }
        }
    }

    [TestMethod]
    public void AFalseLengthThatEndsOnALaterFrameCostsNothing()
    {
        Vehicle vehicle = new Vehicle("none").Run(10);
        byte[] header = Hex.Parse("FD 00 00 00 00 01 01 1E 00 00");
        header[1] = (byte)(Hex.Parse(Frames.SetImageMode).Length - 2);
        vehicle.Send(Hex.Of(header) + " " + Frames.SetImageMode + " " + Frames.SetImageMode);
        Assert.AreEqual(Answered + Answered, vehicle.Run(40).TakeResults());
    }

    [TestMethod]
    public void ADamagedByteAnywhereCausesNoAction()
    {
        Vehicle vehicle = new Vehicle("none").Run(10);
        for (int index = 0; index < Hex.Parse(Frames.ArduPilotZoom).Length; index++)
        {
            byte[] damaged = Hex.Parse(Frames.ArduPilotZoom);
            damaged[index] ^= (byte)(1 << (index % 8));
            vehicle.Send(damaged);
            vehicle.Send(Frames.SetImageMode);
            Assert.AreEqual(Answered, vehicle.Run(140).TakeResults(), index.ToString());
        }
    }

    [TestMethod]
    public void AFrameMayTrickleIn()
    {
        Vehicle vehicle = new Vehicle("none").Run(10);
        foreach (byte value in Hex.Parse(Frames.SetImageMode))
        {
            vehicle.Send(new[] { value });
            vehicle.Run(50);
        }

        Assert.AreEqual(Answered, vehicle.TakeResults());
    }

    [TestMethod]
    public void CommandsSurviveNoiseBetweenThem()
    {
        Vehicle vehicle = new Vehicle("none").Run(10);
        byte[] command = Hex.Parse(Frames.SetImageMode);
        int seed = 1;
        for (int round = 0; round < 150; round++)
        {
            var bytes = new byte[round + command.Length];
            for (int index = 0; index < round; index++)
            {
                seed = ((seed * 75) + 74) % 65537;
                bytes[index] = (byte)(seed % 11 == 0 ? 0xFD + (seed & 1) : seed >> 4);
            }

            Array.Copy(command, 0, bytes, round, command.Length);
            vehicle.Send(bytes);
            vehicle.Run(20);
        }

        Assert.AreEqual(150, vehicle.Run(300).Take(77).Length);
    }
}
