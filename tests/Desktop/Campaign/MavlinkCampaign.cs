using CsCheck;
using ThermalBridge.Tests.Mavlink;

namespace ThermalBridge.Tests.Campaign;

[TestClass]
public class MavlinkCampaign
{
    private const int SetMode = 530;

    [TestMethod]
    public void NoiseAndDamagedCommandsDoNothingAndTheNextGoodCommandWorks()
    {
        Gen<byte[]> command = Gen.OneOfConst(Frames.ArduPilotZoom, Frames.ArduPilotCapture).Select(Hex.Parse);
        Gen<byte[]> piece = Gen.OneOf(
            Gen.Frequency<byte>((5, Gen.Byte), (1, Gen.OneOfConst<byte>(0xFD, 0xFE, 0, 76))).Array[1, 60],
            Gen.OneOfConst(Frames.Attitude, Frames.AttitudeV1, Frames.SignedAttitude, Frames.DialectMessage).Select(Hex.Parse),

            // Cut by two bytes or more, since a last byte alone can be made up for by the next piece's first.
            Gen.Select(command, Gen.Int[1, 39]).Select((frame, length) => frame[..length]),
            Gen.Select(command, Gen.Int[0, 41], Gen.Int[0, 7]).Select((frame, at, bit) => frame.Select((value, index) => (byte)(index == at ? value ^ (1 << bit) : value)).ToArray()));
        Campaign.Check(Gen.Select(piece.Array[1, 6], Gen.Int[1, 80].Array[1, 6], Campaign.StartMs), 400, given =>
        {
            Vehicle vehicle = new Vehicle("lgc6122", true, "", given.Item3).Started();

            Campaign.Trickle(vehicle.Bench, [.. given.Item1.SelectMany(bytes => bytes)], given.Item2);
            vehicle.Run(300);

            Assert.AreEqual("", vehicle.TakeResults());
            Assert.AreEqual((100, 0), (vehicle.Core.ZoomHundredths, vehicle.Bench.Camera.Shots));
            Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(531, 2, 100));
            Assert.AreEqual(400, vehicle.Core.ZoomHundredths);
        });
    }

    [TestMethod]
    public void AnyCommandWithAnyParametersGetsOneTruthfulResult()
    {
        Gen<float> parameter = Gen.Frequency<float>(
            (6, Gen.OneOfConst<float>(0, 0, 1, 1, 2, -1, 0.001f, 0.5f, 50, 100, 259, 260, 261, 262, 263, 277, 100_000)),
            (1, Gen.OneOfConst(float.NaN, float.PositiveInfinity, float.NegativeInfinity, float.MaxValue, float.Epsilon)),
            (1, Gen.Int.Select(BitConverter.Int32BitsToSingle)));
        Gen<int> id = Gen.OneOf(Gen.OneOfConst(203, 511, 512, 521, 522, 525, 527, 529, 530, 531, 531, 2000, 2001), Gen.Int[0, 65535]);
        Campaign.Check(Gen.Select(Campaign.CoreName, Gen.Select(id, parameter.Array[5]).Array[1, 12], Campaign.StartMs), 300, given =>
        {
            Vehicle vehicle = new Vehicle(given.Item1, true, "", given.Item3).Started();
            foreach ((int command, float[] values) in given.Item2)
            {
                bool isZoomByPercent = command == 531 && values[0] == 2;

                int result = vehicle.Ask(command, values[0], values[1], values[2], values[3], values[4]);

                if (isZoomByPercent && result == Vehicle.Accepted)
                {
                    int narrowest = vehicle.Bench.Bridge.Payload.Core.Core.Maximum(Setting.Zoom);
                    Assert.AreEqual(100 + ((narrowest - 100) * values[1] / 100), vehicle.Core.ZoomHundredths, 7);
                }

                Assert.AreEqual("", vehicle.Run(50).TakeResults());
            }

            Assert.AreEqual(Vehicle.Accepted, vehicle.Ask(SetMode));
        });
    }
}
